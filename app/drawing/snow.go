package drawing

func snow(subject) []Figure { return nil }
