class Shape
