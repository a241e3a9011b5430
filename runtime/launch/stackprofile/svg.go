package stackprofile

import (
	"bytes"
	"fmt"
	"html"
)

// The layout, in pixels.
const (
	pictureWidth = 960
	plotLeft     = 90
	plotTop      = 70
	plotWidth    = 830
	plotHeight   = 300
	plotBottom   = plotTop + plotHeight
	listTop      = plotBottom + 80
	rowHeight    = 20
	barWidth     = 400
)

const (
	darkBlue  = "#2f6690"
	lightBlue = "#a3c4dc"
	gridGrey  = "#dddddd"
)

type canvas struct{ bytes.Buffer }

func (c *canvas) printf(format string, args ...any) { fmt.Fprintf(&c.Buffer, format, args...) }

func (c *canvas) text(x, y float64, anchor, text string) {
	c.printf(`<text x="%.1f" y="%.1f" text-anchor="%s">%s</text>`+"\n", x, y, anchor, html.EscapeString(text))
}

func (c *canvas) rect(x, y, width, height float64, colour string) {
	c.printf(`<rect x="%.1f" y="%.1f" width="%.1f" height="%.1f" fill="%s"/>`+"\n", x, y, width, height, colour)
}

// SVG returns a plot of the depth over the run, above the largest frames.
func (p *Profile) SVG(title string) []byte {
	var c canvas
	height := listTop + rowHeight*(len(p.largestFrames())+1)
	c.printf(`<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="0 0 %[1]d %[2]d" font-family="sans-serif" font-size="13">`+"\n", pictureWidth, height)
	c.rect(0, 0, pictureWidth, float64(height), "white")
	c.text(plotLeft, 25, "start", title)
	c.text(plotLeft, 45, "start", p.peakText())
	plot := plot{&c, &p.history, newAxis(p.Peak, 2)}
	plot.axes()
	plot.area(lightBlue, func(s span) int64 { return s.high })
	plot.area(darkBlue, func(s span) int64 { return s.low })
	plot.legend()
	drawFrames(&c, p.largestFrames())
	c.WriteString("</svg>\n")
	return c.Bytes()
}

// axis runs from zero to end, with a mark at each step.
type axis struct{ step, end int64 }

// newAxis returns an axis that holds most in a few steps, each a power of base.
func newAxis(most, base int64) axis {
	step := int64(1)
	for most > step*max(base, 8) {
		step *= base
	}
	return axis{step, max(1, (most+step-1)/step) * step}
}

type plot struct {
	*canvas
	history *history
	depths  axis
}

func (p plot) x(event uint64) float64 {
	return plotLeft + plotWidth*float64(min(event, p.history.events))/float64(max(p.history.events, 1))
}

func (p plot) y(depth int64) float64 {
	return plotBottom - plotHeight*float64(max(depth, 0))/float64(p.depths.end)
}

func (p plot) axes() {
	for depth := int64(0); depth <= p.depths.end; depth += p.depths.step {
		p.rect(plotLeft, p.y(depth), plotWidth, 1, gridGrey)
		p.text(plotLeft-8, p.y(depth)+4, "end", sizeText(depth))
	}
	step := uint64(newAxis(int64(p.history.events), 10).step)
	for event := uint64(0); event <= p.history.events; event += step {
		p.rect(p.x(event), plotBottom, 1, 5, "black")
		p.text(p.x(event), plotBottom+20, "middle", fmt.Sprint(event))
	}
	p.text(plotLeft+plotWidth/2, plotBottom+42, "middle", "frames made and released")
}

func (p plot) area(colour string, depth func(span) int64) {
	p.printf(`<path fill="%s" d="M%d %d`, colour, plotLeft, plotBottom)
	for i, s := range p.history.spans {
		p.printf("V%.1fH%.1f", p.y(depth(s)), p.x(uint64(i+1)<<p.history.shift))
	}
	p.printf(`V%dZ"/>`+"\n", plotBottom)
}

func (p plot) legend() {
	const left = plotLeft + plotWidth - 190
	for i, key := range [][2]string{{lightBlue, "greatest depth in an interval"}, {darkBlue, "least depth"}} {
		y := float64(25 + rowHeight*i)
		p.rect(left-18, y-11, 12, 12, key[0])
		p.text(left, y, "start", key[1])
	}
}

func drawFrames(c *canvas, frames []Frame) {
	c.text(plotLeft, listTop, "start", "largest frames, in bytes")
	for i, f := range frames {
		y, width := float64(listTop+rowHeight*(i+1)), max(1, barWidth*float64(f.Size)/float64(frames[0].Size))
		c.text(plotLeft-8, y, "end", fmt.Sprint(f.Size))
		c.rect(plotLeft, y-12, width, 14, darkBlue)
		c.text(plotLeft+width+8, y, "start", f.Function)
	}
}

func sizeText(size int64) string {
	units := []string{"B", "KiB", "MiB", "GiB"}
	for size > 0 && size%1024 == 0 {
		size, units = size/1024, units[1:]
	}
	return fmt.Sprint(size, " ", units[0])
}
