enum Colour:
  case Red, Green

@main def run(): Unit =
  if true then println(Colour.Red)
