package main

import "testing"

func TestCountWords(t *testing.T) {
	if got, err := countWords(t.Context(), " from Go\tto C "); got != 4 || err != nil {
		t.Errorf("got %d and %v, want 4", got, err)
	}
}
