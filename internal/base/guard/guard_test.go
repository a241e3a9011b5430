package guard

import (
	"strings"
	"testing"
)

func TestFaultNamesItsPlaceAndAReproducer(t *testing.T) {
	work := func() (err error) {
		step := "inline"
		defer Recover(&err, "main", &step)
		step = "sink"
		panic("broken")
	}
	if got := work().Error(); !strings.HasPrefix(got, `internal error in sink of function "main": broken`) || !strings.Contains(got, "reproducer") {
		t.Errorf("got %s", got)
	}
}
