package drawing

func facade(subject) []Figure { return nil }
