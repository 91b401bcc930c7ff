//> using dep com.thoughtworks.binding::fxml::11.9.0
import com.thoughtworks.binding.fxml
import javafx.scene.control._

object Main {
  @fxml val label = <Label>Hello</Label>
}
