object Flags {
  type B = Boolean
  def check(flags: (B, B, B, B, B, B, B, B, B, B, B, B, B, B, B, B, B, B, B, B, B, B)) = flags match {
    case (true | false, true | false, true | false, true | false, true | false, true | false, true | false, true | false,
      true | false, true | false, true | false, true | false, true | false, true | false, true | false, true | false,
      true | false, true | false, true | false, true | false, true | false, true) => 1
    case (true | false, true | false, true | false, true | false, true | false, true | false, true | false, true | false,
      true | false, true | false, true | false, true | false, true | false, true | false, true | false, true | false,
      true | false, true | false, true | false, true | false, true | false, false) => 1
  }
}
