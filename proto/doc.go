// Package proto holds the schemas of Weir's streams, one package each, with
// their generated Go code. They are all that a new stage needs.
package proto

//go:generate go run -C ../tools/dev ./protogen ../..
