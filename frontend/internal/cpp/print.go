package cpp

import (
	"bufio"
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/frontend/internal/source"
)

// maxBlankLines is the longest gap that is printed, not replaced by a marker.
const maxBlankLines = 8

// printer writes tokens as text that scans to the same tokens on the same lines.
type printer struct {
	*Preprocessor
	out     *bufio.Writer
	markers bool
	view    int
	line    int
	last    string // the previous token on this line
}

// Print writes the rest of the unit as text, with line markers if asked.
func (p *Preprocessor) Print(w io.Writer, markers bool) error {
	pr := printer{Preprocessor: p, out: bufio.NewWriter(w), markers: markers, view: source.MainView}
	pr.mark(source.LineStart(source.MainView, 1))
	for tok := p.Next(); tok.Kind != lex.EOF; tok = p.Next() {
		tok.Pos = p.Unit.Origin(tok.Pos)
		if pr.commentsBefore(tok.Pos); tok.Kind == lex.Pragma {
			pr.pragma(tok)
		} else {
			pr.token(tok)
		}
	}
	pr.commentsBefore(0)
	pr.endLine()
	return pr.out.Flush()
}

// write leaves any failure for Flush to return.
func (pr *printer) write(text string) { _, _ = pr.out.WriteString(text) }

func (pr *printer) endLine() {
	if pr.last != "" {
		pr.write("\n")
		pr.line++
		pr.last = ""
	}
}

func (pr *printer) token(tok lex.Token) {
	pr.moveTo(tok.Pos)
	text := pr.Table.Spelling(tok)
	pr.charge(len(text) / 8)
	if pr.last == "" {
		pr.write(strings.Repeat(" ", max(tok.Pos.Column()-1, 0)))
	} else if tok.Flags&lex.Spaced != 0 || wouldJoin(pr.last, text) {
		pr.write(" ")
	}
	pr.write(text)
	pr.last = text
}

type comment struct {
	pos  source.Pos
	text string
}

// commentsBefore prints those that have been read, but for any that follow pos in its file.
func (pr *printer) commentsBefore(pos source.Pos) {
	for ; len(pr.comments) > 0; pr.comments = pr.comments[1:] {
		c := pr.comments[0]
		if c.pos.View() == pos.View() && pos != 0 && c.pos > pos {
			return
		}
		if pr.moveTo(c.pos); pr.last != "" {
			pr.write(" ")
		}
		pr.write(c.text)
		if pr.last, pr.line = ";", pr.line+strings.Count(c.text, "\n"); c.text[1] == '/' {
			pr.endLine()
		}
	}
}

func (pr *printer) pragma(tok lex.Token) {
	pr.endLine()
	pr.moveTo(tok.Pos)
	pr.last = "#pragma " + pr.Table.Join(pr.Pragmas[tok.Val])
	pr.write(pr.last)
	pr.endLine()
}

// moveTo advances to the line of pos. A macro's tokens may lie before those of
// its arguments; they stay on the current line.
func (pr *printer) moveTo(pos source.Pos) {
	gap := pos.Line() - pr.line
	switch {
	case pos.View() != pr.view || gap > maxBlankLines || gap < 0 && pr.last == "":
		pr.mark(pos)
	case gap > 0:
		pr.write(strings.Repeat("\n", gap))
		pr.line, pr.last = pos.Line(), ""
	}
}

// mark moves to pos with line markers, one for each file left or entered.
func (pr *printer) mark(pos source.Pos) {
	const entering, returning = " 1", " 2"
	pr.endLine()
	from, to := pr.trail(source.LineStart(pr.view, pr.line)), pr.trail(pos)
	shared := 0
	for shared < min(len(from), len(to))-1 && from[shared] == to[shared] {
		shared++
	}
	for level := len(from) - 2; level > shared; level-- {
		pr.marker(from[level], returning)
	}
	if len(from)-1 > shared {
		pr.marker(to[shared], returning)
	} else {
		pr.marker(to[shared], "")
	}
	for _, at := range to[shared+1:] {
		pr.marker(at, entering)
	}
	pr.view, pr.line = pos.View(), pos.Line()
}

// trail returns the #include lines that lead to pos, outermost first, and then pos.
func (pr *printer) trail(pos source.Pos) (trail []source.Pos) {
	for ; pos != 0; pos = pr.Unit.Views[pos.View()].IncludedAt {
		trail = append(trail, pos)
	}
	slices.Reverse(trail)
	return trail
}

// marker writes # line "file" and a flag, and then 3 for a system header.
func (pr *printer) marker(pos source.Pos, flag string) {
	if pr.Unit.Views[pos.View()].System {
		flag += " 3"
	}
	if at := pr.Unit.Position(pos); pr.markers {
		pr.write("# " + strconv.Itoa(at.Line) + " " + lex.Quote(at.File) + flag + "\n")
	}
}

// wouldJoin reports whether two spellings might scan differently with no space between.
func wouldJoin(left, right string) bool {
	a, b := left[len(left)-1], right[0]
	isNumber := left[0]-'0' < 10 || left[0] == '.' && len(left) > 1
	switch {
	case isNumber && (b == '.' || (b == '+' || b == '-') && (a|0x20 == 'e' || a|0x20 == 'p')):
		return true
	case source.IsWordByte(a) || a == '\\' || isNumber:
		return source.IsWordByte(b) || b == '"' || b == '\''
	case a == '.':
		return b == '.' || b-'0' < 10
	case b == '=':
		return strings.IndexByte("+-*/%&|^<>=!", a) >= 0
	}
	switch string([]byte{a, b}) {
	case "++", "--", "->", "&&", "||", "<<", ">>", "##", "//", "/*", "<:", ":>", "<%", "%>", "%:", ":%", "??":
		return true
	}
	return false
}

// PrintMacros reads the rest of the unit, and writes a #define for each macro
// that is defined at its end.
func (p *Preprocessor) PrintMacros(w io.Writer) error {
	p.drain()
	for _, name := range slices.Sorted(maps.Keys(targetMacros())) {
		p.macro(p.Table.Intern(name))
	}
	var lines []string
	for _, name := range p.Table.Names {
		if name.Macro > 0 && p.macros[name.Macro].dynamic == nil {
			lines = append(lines, "#define "+name.Text+p.definitionText(p.macros[name.Macro])+"\n")
		}
	}
	slices.Sort(lines)
	_, err := io.WriteString(w, strings.Join(lines, ""))
	return err
}

// definitionText spells what follows the name in a macro's definition.
func (p *Preprocessor) definitionText(m *macro) string {
	body := slices.Clone(m.body)
	for i, tok := range body {
		switch tok.Kind {
		case lex.Param:
			body[i].Kind, body[i].Val = lex.Ident, m.params[tok.Val]
		case lex.VaOpt:
			body[i].Kind, body[i].Val = lex.Other, p.Table.Literal(lex.Other, "__VA_OPT__(").Val
		}
	}
	if !m.functionLike {
		return " " + p.Table.Join(body)
	}
	var params []string
	for _, name := range m.params {
		params = append(params, p.Table.Names[name].Text)
	}
	list := strings.Join(params, ",")
	if m.variadic {
		list = strings.TrimSuffix(list, "__VA_ARGS__") + "..."
	}
	return "(" + list + ") " + p.Table.Join(body)
}
