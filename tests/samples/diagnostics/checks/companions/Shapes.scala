object Shape
