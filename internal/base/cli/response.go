package cli

import (
	"errors"
	"os"
	"strings"
)

// maxResponseFiles stops a response file that names itself.
const maxResponseFiles = 1000

// ExpandResponseFiles replaces each argument @FILE by the arguments in FILE. As
// with other compilers, it stays as it is if there is no such file.
func (p *Process) ExpandResponseFiles(args []string) ([]string, error) {
	var expanded []string
	for files := 0; len(args) > 0; {
		arg := args[0]
		args = args[1:]
		if !strings.HasPrefix(arg, "@") || arg == "@"+Standard {
			expanded = append(expanded, arg)
			continue
		}
		text, err := p.ReadFile(arg[1:])
		switch files++; {
		case errors.Is(err, os.ErrNotExist):
			expanded = append(expanded, arg)
		case err != nil:
			return nil, err
		case files > maxResponseFiles:
			return nil, Usagef("too many response files; does %s name itself?", arg[1:])
		default:
			args = append(splitWords(string(text)), args...)
		}
	}
	return expanded, nil
}

// splitWords splits at white space, and honours quotes and backslashes.
func splitWords(text string) []string {
	var words []string
	var word []byte
	var quote byte
	inWord := false
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case c == '\\' && quote != '\'' && i+1 < len(text):
			i++
			word, inWord = append(word, text[i]), true
		case quote != 0 && c == quote:
			quote = 0
		case quote == 0 && (c == '"' || c == '\''):
			quote, inWord = c, true
		case quote != 0 || !strings.ContainsRune(" \t\r\n", rune(c)):
			word, inWord = append(word, c), true
		case inWord:
			words, word, inWord = append(words, string(word)), word[:0], false
		}
	}
	if inWord {
		words = append(words, string(word))
	}
	return words
}
