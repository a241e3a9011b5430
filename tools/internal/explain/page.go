package explain

import (
	"bytes"
	_ "embed"
	"fmt"
	"html"
	"strings"

	"github.com/weircc/weir/tools/pipeline"
)

//go:embed page.css
var style string

type page struct{ bytes.Buffer }

// printf escapes every argument that is a string, so text always stays text.
func (p *page) printf(format string, args ...any) {
	for i, arg := range args {
		if text, ok := arg.(string); ok {
			args[i] = html.EscapeString(strings.ToValidUTF8(text, "\uFFFD"))
		}
	}
	fmt.Fprintf(&p.Buffer, format, args...)
}

func render(b *pipeline.Build, funcs []*function) []byte {
	paths := make([]string, 0, len(b.Inputs))
	for _, f := range b.Inputs {
		paths = append(paths, f.Path)
	}
	title := fmt.Sprintf("%s at -%s", strings.Join(paths, ", "), b.Level)
	p := new(page)
	p.printf(`<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>%s</title>
`, title)
	p.WriteString("<style>\n" + style + "</style>\n</head>\n<body>\n<nav>\n")
	for i, f := range funcs {
		p.printf("<a href=\"#f%d\">%s</a>\n", i, f.name)
	}
	p.printf("</nav>\n<main>\n<h1>%s</h1>\n", title)
	p.printf(`<p>In the graphs, a branch takes the green edge if its condition holds and the dashed one if not. Blue edges go back.
<svg width="0" height="0"><marker id="arrow" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="6" markerHeight="6" orient="auto-start-reverse"><path d="M0 0L8 4L0 8z"/></marker></svg></p>
`)
	for i, f := range funcs {
		p.printf("<section id=\"f%d\">\n<h2>%s <small>%s</small></h2>\n", i, f.name, f.start.String())
		p.source(f)
		p.steps(f)
		p.graphs(f)
		p.frame(f)
		p.wasm(f)
		p.printf("</section>\n")
	}
	p.printf("</main>\n</body>\n</html>\n")
	return p.Bytes()
}

func (p *page) source(f *function) {
	p.printf("<h3>Source</h3>\n")
	if len(f.source) == 0 {
		p.printf("<p>Its file cannot be read.</p>\n")
		return
	}
	p.printf(`<pre class="source">`)
	for i, line := range f.source {
		p.printf("<span class=\"number\">%d</span>%s\n", int(f.start.Line)+i, line)
	}
	p.printf("</pre>\n")
}

func (p *page) steps(f *function) {
	p.printf("<h3>IR, after each pass that changed it</h3>\n")
	for i, s := range f.steps {
		if p.printf("<details"); i == 0 {
			p.printf(" open")
		}
		p.printf("><summary><code>%s</code> <small>%s, %d lines</small></summary>", s.pass, s.stage, strings.Count(s.text, "\n")+1)
		p.printf("<pre class=\"ir\">%s</pre></details>\n", s.text)
	}
}

func (p *page) graphs(f *function) {
	figure := func(caption string, g graph) {
		p.printf("<figure><figcaption>%s</figcaption>", caption)
		g.svg(p)
		p.printf("</figure>\n")
	}
	p.printf("<h3>Control-flow graph</h3>\n<div class=\"graphs\">\n")
	if figure("as lowered", f.lowered); f.optimised != nil {
		figure("as linked", f.optimised)
	}
	p.printf("</div>\n")
}

func (p *page) frame(f *function) {
	p.printf("<h3>Frame layout</h3>\n")
	if len(f.slots) == 0 {
		p.printf("<p>It has no frame.</p>\n")
		return
	}
	p.printf("<p>The frame has %d bytes. Slots overlap if they are never in use together.</p>\n", f.frameSize)
	p.printf("<table>\n<tr><th>offset<th>bytes<th>holds<th>\n")
	percent := func(bytes int64) float64 { return 100 * float64(bytes) / float64(f.frameSize) }
	for _, s := range f.slots {
		if p.printf("<tr><td>%d<td>%d<td>", s.offset, s.size); s.name == "" {
			p.printf("a temporary")
		} else {
			p.printf("<code>%s</code>", s.name)
		}
		p.printf("<td><div class=\"track\"><div style=\"margin-left:%.1f%%;width:%.1f%%\"></div></div>\n", percent(s.offset), percent(s.size))
	}
	p.printf("</table>\n")
}

func (p *page) wasm(f *function) {
	if p.printf("<h3>WebAssembly</h3>\n"); f.emitted {
		p.printf("<pre class=\"wasm\">%s</pre>\n", f.wasm)
	} else {
		p.printf("<p>It has no code of its own: every call was inlined, or there is none.</p>\n")
	}
}
