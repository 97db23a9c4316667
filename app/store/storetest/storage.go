// Package storetest is a storage in memory that tests can fill up or block.
package storetest

import (
	"errors"
	"maps"

	"github.com/spancheck/spancheck/app/store"
)

// Storage is a [store.Storage].
type Storage struct {
	Entries store.Entries
	// Room is how many more entries it takes. Below 0 there is no end to it.
	Room    int
	Blocked bool
}

// New returns an empty storage with endless room.
func New() *Storage { return &Storage{Entries: store.Entries{}, Room: -1} }

var errRefused = errors.New("refused")

// Load returns a copy of the entries.
func (s *Storage) Load() (store.Entries, error) {
	if s.Blocked {
		return nil, errRefused
	}
	return maps.Clone(s.Entries), nil
}

// Write stores or removes an entry.
func (s *Storage) Write(key, text string) error {
	switch {
	case s.Blocked, text != "" && s.Room == 0:
		return errRefused
	case text == "":
		delete(s.Entries, key)
	default:
		s.Entries[key] = text
		s.Room--
	}
	return nil
}
