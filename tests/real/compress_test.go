//go:build real

package real_test

import (
	"testing"

	"github.com/weircc/weir/tests/internal/harness"
)

func TestMinigzip(t *testing.T) { testCompressor(t, "zlib", ".gz") }
func TestBzip2(t *testing.T)    { testCompressor(t, "bzip2", ".bz2") }

func testCompressor(t *testing.T, name, suffix string) {
	t.Parallel()
	p := load(t, name)
	compress, decompress := p.Steps[0], p.Steps[1]
	reference := native(t, p)
	text := read(t, p.Input)
	excerpt := text[:200_000]
	packedText := harness.Process{Stdin: text}.Output(t, reference, compress...)
	packedExcerpt := harness.Process{Stdin: excerpt}.Output(t, reference, compress...)

	everywhere(t, p, func(t *testing.T, run runner) {
		dir := harness.In(t, map[string]string{"folder/notes": excerpt})
		expect(t, "the compressed stream", run(dir.With(text), compress...), packedText)
		expect(t, "the decompressed stream", run(dir.With(packedText), decompress...), text)

		run(dir, "folder/notes")
		expect(t, "the compressed file", dir.Read(t, "folder/notes"+suffix), packedExcerpt)
		expectGone(t, dir, "folder/notes")
		run(dir, "-d", "folder/notes"+suffix)
		expect(t, "the decompressed file", dir.Read(t, "folder/notes"), excerpt)
		expectGone(t, dir, "folder/notes"+suffix)
	})
}
