package drawing

func juliet(subject) []Figure { return nil }
