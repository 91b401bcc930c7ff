object Shop {
  def total(prices: List[Int]) =
    prices.sum
  }

  def cheapest(prices: List[Int]) = prices.min
}
