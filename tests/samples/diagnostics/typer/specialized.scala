class Cell[@specialized(Int) A](val value: A)
