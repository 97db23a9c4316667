package drawing

func ridgelight(subject) []Figure { return nil }
