package drawing

func purlin(subject) []Figure { return nil }
