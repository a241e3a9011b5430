// Package archive reads and writes ordinary ar files.
//
// It writes the GNU variant, without dates or owners so that equal members give
// equal bytes, and without a symbol index: each object's own table is as quick
// to read.
package archive

import (
	"bytes"
	"errors"
	"fmt"
	"strconv"
	"strings"
)

// Magic opens every archive.
const Magic = "!<arch>\n"

// The layout of a member's header.
const (
	headerSize = 60
	nameEnd    = 16
	sizeStart  = 48
	sizeEnd    = 58
	headerEnd  = "`\n"

	longNamesMember = "//"
)

// Member is one file of an archive.
type Member struct {
	Name string
	Data []byte
}

// Parse returns the members of a GNU or BSD archive, without its indices.
func Parse(data []byte) ([]Member, error) {
	data, ok := bytes.CutPrefix(data, []byte(Magic))
	if !ok {
		return nil, errors.New("not an archive")
	}
	var members []Member
	var longNames string
	for len(data) > 0 {
		if len(data) < headerSize || string(data[sizeEnd:headerSize]) != headerEnd {
			return nil, errors.New("the archive has a cut or damaged header")
		}
		size, err := strconv.Atoi(strings.TrimSpace(string(data[sizeStart:sizeEnd])))
		if err != nil || size < 0 || size > len(data)-headerSize {
			return nil, errors.New("the archive has a cut or damaged member")
		}
		m := Member{strings.TrimRight(string(data[:nameEnd]), " "), data[headerSize : headerSize+size]}
		data = data[min(headerSize+size+size%2, len(data)):]
		switch m.Name {
		case longNamesMember:
			longNames = string(m.Data)
		case "/", "/SYM64/":
		default:
			if err := m.resolveName(longNames); err != nil {
				return nil, err
			}
			if m.Name == "" || strings.Contains(m.Name, "/\n") {
				return nil, errors.New("the archive has a damaged name")
			}
			if !strings.HasPrefix(m.Name, "__.SYMDEF") {
				members = append(members, m)
			}
		}
	}
	return members, nil
}

func (m *Member) resolveName(longNames string) error {
	number := func(prefix string, limit int) (int, error) {
		n, err := strconv.Atoi(m.Name[len(prefix):])
		if err != nil || n < 0 || n > limit {
			return 0, fmt.Errorf("the archive has a damaged name %q", m.Name)
		}
		return n, nil
	}
	switch {
	case strings.HasPrefix(m.Name, "#1/"): // BSD: the name opens the data
		n, err := number("#1/", len(m.Data))
		m.Name, m.Data = strings.TrimRight(string(m.Data[:n]), "\x00"), m.Data[n:]
		return err
	case strings.HasPrefix(m.Name, "/"): // GNU: the name is in the table
		n, err := number("/", len(longNames))
		m.Name, _, _ = strings.Cut(longNames[n:], "/\n")
		return err
	}
	m.Name = strings.TrimSuffix(m.Name, "/")
	return nil
}

// Format returns an archive of the members.
func Format(members []Member) []byte {
	var longNames []byte
	names := make([]string, len(members))
	for i, m := range members {
		if names[i] = m.Name + "/"; len(names[i]) > nameEnd || strings.ContainsAny(m.Name, "/#") {
			names[i] = "/" + strconv.Itoa(len(longNames))
			longNames = append(longNames, m.Name+"/\n"...)
		}
	}
	out := []byte(Magic)
	if len(longNames) > 0 {
		out = appendMember(out, longNamesMember, longNames)
	}
	for i, m := range members {
		out = appendMember(out, names[i], m.Data)
	}
	return out
}

func appendMember(out []byte, name string, data []byte) []byte {
	out = append(out, name+strings.Repeat(" ", nameEnd-len(name))...)
	out = fmt.Appendf(out, "%-12d%-6d%-6d%-8o%-10d%s", 0, 0, 0, 0o644, len(data), headerEnd)
	if out = append(out, data...); len(data)%2 == 1 {
		out = append(out, '\n')
	}
	return out
}
