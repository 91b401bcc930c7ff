import scala.scalajs.js

class Scene { class Sprite extends js.Object }

object Main { def constructor = js.constructorOf[Scene#Sprite] }
