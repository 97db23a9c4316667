package drawing

func timber(subject) []Figure { return nil }
