package frontend

import "github.com/weircc/weir/frontend/internal/source"

// DecodeText returns a source file as the front ends see it: in UTF-8, with plain
// newlines. The data must not change afterwards.
func DecodeText(data []byte) string { return source.Normalize(data, false) }
