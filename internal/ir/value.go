package ir

// Value is an operation, and the result that it yields.
type Value struct {
	ID    int32
	Op    Op
	Type  Type
	Width Width // of a Load or Store
	Flags Flags
	Alias Alias  // of a Load or Store
	Align uint32 // of a Slot or Alloca

	// The bits of a Const; the byte offset of an Addr, Load or Store; the size
	// of a Slot; the number of a Param; the Lanes of a SIMD operation, or the
	// number of its instruction.
	Aux int64

	Sym   *Symbol // of an Addr or Call
	Block *Block  // nil for a leaf
	Args  []*Value

	inlineArgs [2]*Value
}

// Has reports whether v has the flag.
func (v *Value) Has(flag Flags) bool { return v.Flags&flag != 0 }

// IsConst reports whether v is the constant with the given bits.
func (v *Value) IsConst(bits int64) bool { return v.Op == Const && v.Aux == bits }

// Unsigned returns the bits of a constant, zero-extended.
func (v *Value) Unsigned() uint64 { return uint64(v.Aux) & v.Type.Mask() }

// Float returns the value of a floating constant.
func (v *Value) Float() float64 { return number{v.Type, v.Aux}.f() }

// HasEffect reports whether v must run even if its result is unused.
func (v *Value) HasEffect() bool { return v.Op.is(writes|terminator) || v.Has(Volatile) }

// Speculable reports whether v may run where the source would not have run it.
func (v *Value) Speculable() bool {
	if !v.Op.IsPure() {
		return false
	}
	if !v.Op.Divides() {
		return true
	}
	divisor := v.Args[1]
	return divisor.Op == Const && divisor.Aux != 0 && divisor.Aux != -1
}

// AccessType returns the type of the value that a Load or Store moves.
func (v *Value) AccessType() Type {
	if v.Op == Store {
		return v.Args[1].Type
	}
	return v.Type
}

// AccessSize returns the number of bytes that a Load or Store moves.
func (v *Value) AccessSize() int64 { return v.Width.Size(v.AccessType()) }

// CallArgs returns what a call passes: all but the target of an indirect call.
func (v *Value) CallArgs() []*Value {
	if v.Op == CallIndirect {
		return v.Args[:len(v.Args)-1]
	}
	return v.Args
}

// CallSignature returns the type that a call expects of its callee.
func (v *Value) CallSignature() *Signature {
	sig := &Signature{Result: v.Type, Variadic: v.Has(Variadic)}
	for _, arg := range v.CallArgs() {
		sig.Params = append(sig.Params, arg.Type)
	}
	return sig
}

// Fits reports whether a call has the types that a function of type sig needs.
func (v *Value) Fits(sig *Signature) bool {
	args := v.CallArgs()
	if v.Type != sig.Result || len(args) != len(sig.Params) || sig.Variadic && !v.Has(Variadic) {
		return false
	}
	for i, arg := range args {
		if arg.Type != sig.Params[i] {
			return false
		}
	}
	return true
}

// Reset turns v into a plain op on args, keeping its type and its users.
func (v *Value) Reset(op Op, args ...*Value) {
	v.Op, v.Width, v.Flags, v.Alias, v.Align, v.Aux, v.Sym = op, Full, 0, 0, 0, 0, nil
	v.Args = append(v.inlineArgs[:0], args...)
}

// ReplaceWith makes the users of v use w. There are no use lists: v becomes a
// Copy, which users see through with Resolve until Func.Sweep removes it.
func (v *Value) ReplaceWith(w *Value) { v.Reset(Copy, w) }

// Delete marks v, which must have no users, for Func.Sweep to remove.
func (v *Value) Delete() { v.Reset(Invalid) }

// Removed reports whether v was replaced or deleted.
func (v *Value) Removed() bool { return v.Op == Copy || v.Op == Invalid }

// Resolve returns the value that stands for v now.
func (v *Value) Resolve() *Value {
	if v.Op != Copy {
		return v
	}
	return v.resolveChain()
}

func (v *Value) resolveChain() *Value {
	end := v
	for end.Op == Copy {
		end = end.Args[0]
	}
	for v != end {
		v, v.Args[0] = v.Args[0], end
	}
	return end
}

// ResolveArgs replaces each argument by the value that stands for it now.
func (v *Value) ResolveArgs() {
	for i, arg := range v.Args {
		if arg.Op == Copy {
			v.Args[i] = arg.resolveChain()
		}
	}
}

// SoleInput returns the one value other than itself that a phi merges, or nil
// if it merges several or none.
func (v *Value) SoleInput() *Value {
	var sole *Value
	for _, arg := range v.Args {
		if arg = arg.Resolve(); arg != v && arg != sole {
			if sole != nil {
				return nil
			}
			sole = arg
		}
	}
	return sole
}
