package main

import (
	"fmt"
	"math"
	"strings"
)

// table prints Markdown a row at a time, since rows are slow to come.
type table struct{ widths []int }

func newTable(title string, columns ...string) *table {
	fmt.Printf("\n%s\n\n", title)
	t := &table{widths: []int{max(len(columns[0]), 16)}}
	rules := []string{"---"}
	for _, column := range columns[1:] {
		t.widths, rules = append(t.widths, max(len(column), 7)), append(rules, "---:")
	}
	t.row(columns...)
	t.row(rules...)
	return t
}

func (t *table) row(cells ...string) {
	padded := make([]string, len(t.widths))
	copy(padded, cells)
	for i, width := range t.widths {
		if i == 0 {
			width = -width
		}
		padded[i] = fmt.Sprintf("%*s", width, padded[i])
	}
	fmt.Printf("| %s |\n", strings.Join(padded, " | "))
}

func seconds(x float64) string   { return fmt.Sprintf("%.3f", x) }
func whole(x float64) string     { return fmt.Sprintf("%.0f", x) }
func ratio(x, y float64) string  { return fmt.Sprintf("%.2f", x/y) }
func factor(x, y float64) string { return fmt.Sprintf("%.1f", x/y) }

// mean gathers ratios for their geometric mean.
type mean struct{ logs, count float64 }

// add returns the ratio as a cell.
func (m *mean) add(x, y float64) string {
	m.logs, m.count = m.logs+math.Log(x/y), m.count+1
	return ratio(x, y)
}

func (m *mean) String() string { return ratio(math.Exp(m.logs/m.count), 1) }
