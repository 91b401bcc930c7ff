object Assignments {
  val counts = Array(0)
  counts(i = 0) += 1
}
