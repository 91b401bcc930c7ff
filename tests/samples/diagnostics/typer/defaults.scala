object Defaults {
  def pad(width: Int = 1, left: Boolean): String = ""
  def pad(text: String = ""): String = text
}
