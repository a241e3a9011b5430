package frontend

import "github.com/weircc/weir/frontend/internal/source"

// DecodeText returns a source file in UTF-8, with the lines that the front ends
// count. The data must not change afterwards.
func DecodeText(data []byte) string { return source.Decode(data) }
