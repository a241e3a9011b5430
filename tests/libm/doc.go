// Package libm tests the C library's numeric code against math/big: the math
// functions, the conversions between floating point and text, and the routines
// behind long double and __int128.
package libm
