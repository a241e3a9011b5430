package small

import (
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/ssa"
)

// Input names the variable that starts out as the program's argument.
const Input = "input"

// Operators are those of SIMP and of Pseudo Assembly.
var Operators = map[string]ir.Op{"*": ir.Mul, "+": ir.Add, "-": ir.Sub, "<": ir.LtS, "==": ir.Eq}

// Builder makes the IR of a program whose variables need no declarations.
type Builder struct {
	*Scanner
	F     *ir.Func
	Block *ir.Block // where code goes; nil after a jump
	Reads []Read

	vars       ssa.Builder
	names      map[string]ssa.Var
	readsInput bool
}

// Read is a mention of a variable. After Finish, Value resolves to what it reads.
type Read struct {
	Name  Token
	Value *ir.Value
}

// NewBuilder starts a program.
func NewBuilder(s *Scanner) *Builder {
	b := &Builder{Scanner: s, F: NewProgram(s.Place(s.Tok.Pos)), names: map[string]ssa.Var{}}
	b.vars.Reset(b.F)
	b.Block = b.F.NewBlock()
	b.Write(Input, b.F.Params[0])
	return b
}

// Here returns the block that code goes to. After a jump, nothing reaches it.
func (b *Builder) Here() *ir.Block {
	if b.Block == nil {
		b.Block = b.F.NewBlock()
	}
	return b.Block
}

// At gives the token's position to the code that follows.
func (b *Builder) At(tok Token) { b.F.Here = b.Place(tok.Pos) }

func (b *Builder) variable(name string) ssa.Var {
	v, known := b.names[name]
	if !known {
		v = b.vars.NewVar(ir.I32)
		b.names[name] = v
	}
	return v
}

// Peek returns a variable's value, and leaves no trace in Reads.
func (b *Builder) Peek(name string) *ir.Value {
	b.readsInput = b.readsInput || name == Input
	return b.vars.Read(b.variable(name), b.Here())
}

// Read returns a variable's value.
func (b *Builder) Read(name Token) *ir.Value {
	x := b.Peek(name.Text)
	b.Reads = append(b.Reads, Read{name, x})
	return x
}

// Write sets a variable.
func (b *Builder) Write(name string, x *ir.Value) { b.vars.Write(b.variable(name), b.Here(), x) }

// Move returns a copy of x. The IR has no such operation, and would put a
// constant in the place of each use; but a register allocator should meet the
// values that the program has. So a move adds zero, which the optimiser drops.
func (b *Builder) Move(x *ir.Value) *ir.Value { return b.Here().Emit(ir.Add, ir.I32, x, b.F.Int(0)) }

// Jump ends the current block, if there is one.
func (b *Builder) Jump(to *ir.Block) {
	if b.Block != nil {
		b.Block.Jump(to)
	}
	b.Block = nil
}

// Return ends the program with a result.
func (b *Builder) Return(x *ir.Value) {
	b.Here().Emit(ir.Return, ir.Void, x)
	b.Block = nil
}

// Finish resolves the reads. Control that runs off the end of the text traps.
// The keyword is the one that returns.
func (b *Builder) Finish(keyword string) {
	last := b.Here()
	b.At(b.Tok)
	last.Emit(ir.Trap, ir.Void)
	if b.vars.Finish(); b.Reachable(last) && !b.F.Uses(ir.Return) {
		b.Fatalf(b.Tok.Pos, "the program ends without a '%s'", keyword)
	}
}

// Reachable reports, after Finish, whether control can get to a block.
func (b *Builder) Reachable(block *ir.Block) bool {
	return int(block.ID) < len(b.F.Blocks) && b.F.Blocks[block.ID] == block
}

// Unit returns the whole program. What is read before it is written is zero.
func (b *Builder) Unit(result Result) *ir.Unit {
	b.F.Undef(ir.I32).ReplaceWith(b.F.Int(0))
	b.F.Compact()
	return Wrap(b.F, Runtime{Result: result, NeedsInput: b.readsInput})
}
