package arith

import (
	"math/big"
	"strconv"
	"strings"
)

// ParseFloat returns the float nearest to a well-formed floating constant
// without its suffix. One that is too large is infinite.
func (f Format) ParseFloat(text string) Value {
	if !f.isNative() && !hasHugeExponent(text) {
		if x, ok := new(big.Rat).SetString(text); ok {
			return f.round(x)
		}
	}
	x, _ := strconv.ParseFloat(text, int(f.Bits())) // The only error is overflow.
	return f.fromNative(x)
}

// hasHugeExponent reports whether a constant is so far out of range that
// computing it exactly would only waste time.
func hasHugeExponent(text string) bool {
	marks := "eE"
	if strings.ContainsAny(text, "xX") {
		marks = "pP"
	}
	i := strings.LastIndexAny(text, marks)
	if i < 0 {
		return false
	}
	exponent, _ := strconv.ParseInt(text[i+1:], 10, 32) // It saturates.
	return max(exponent, -exponent) > 20000+4*int64(len(text))
}
