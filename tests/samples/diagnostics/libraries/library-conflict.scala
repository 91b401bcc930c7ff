//> using dep me.shadaj::slinky-web::0.6.6
//> using dep com.raquo::laminar::15.0.0
object Main
