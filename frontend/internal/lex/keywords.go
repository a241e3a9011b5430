package lex

type keyword struct {
	text string
	kind Kind
}

// keywords are reserved in every dialect.
var keywords = [...]keyword{
	{"break", Break}, {"case", Case}, {"continue", Continue}, {"default", Default}, {"do", Do},
	{"else", Else}, {"for", For}, {"goto", Goto}, {"if", If}, {"return", Return}, {"switch", Switch},
	{"while", While}, {"sizeof", Sizeof}, {"_Alignof", Alignof}, {"__alignof", Alignof},
	{"__alignof__", Alignof}, {"_Generic", Generic}, {"_Static_assert", StaticAssert}, {"__asm", Asm},
	{"__asm__", Asm}, {"__extension__", Extension}, {"__real", Real}, {"__real__", Real}, {"__imag", Imag},
	{"__imag__", Imag}, {"__label__", Label}, {"typedef", Typedef}, {"extern", Extern}, {"static", Static},
	{"auto", Auto}, {"register", Register}, {"_Thread_local", ThreadLocal}, {"__thread", ThreadLocal},
	{"__inline", Inline}, {"__inline__", Inline}, {"_Noreturn", Noreturn}, {"_Alignas", Alignas},
	{"__attribute", Attribute}, {"__attribute__", Attribute}, {"const", Const}, {"__const", Const},
	{"__const__", Const}, {"volatile", Volatile}, {"__volatile", Volatile}, {"__volatile__", Volatile},
	{"__restrict", Restrict}, {"__restrict__", Restrict}, {"_Atomic", Atomic}, {"void", Void},
	{"_Bool", Bool}, {"char", Char}, {"short", Short}, {"int", Int}, {"long", Long}, {"__int128", Int128},
	{"float", Float}, {"double", Double}, {"__float128", Float128}, {"signed", Signed},
	{"__signed", Signed}, {"__signed__", Signed}, {"unsigned", Unsigned}, {"_Complex", Complex},
	{"__complex", Complex}, {"__complex__", Complex}, {"struct", Struct}, {"union", Union}, {"enum", Enum},
	{"__typeof", Typeof}, {"__typeof__", Typeof}, {"__typeof_unqual", TypeofUnqual},
	{"__typeof_unqual__", TypeofUnqual}, {"__auto_type", AutoType}, {"_BitInt", BitInt},
	{"_Imaginary", Unsupported}, {"_Float16", Float16}, {"_Decimal32", Unsupported},
	{"_Decimal64", Unsupported}, {"_Decimal128", Unsupported},
}

var c23Keywords = [...]keyword{
	{"alignas", Alignas}, {"alignof", Alignof}, {"bool", Bool}, {"constexpr", Constexpr}, {"false", False},
	{"nullptr", Nullptr}, {"static_assert", StaticAssert}, {"thread_local", ThreadLocal}, {"true", True},
	{"typeof", Typeof}, {"typeof_unqual", TypeofUnqual},
}

func (t *Table) reserveKeywords(d Dialect) {
	t.reserve(keywords[:]...)
	if d.GNU {
		t.reserve(keyword{"asm", Asm}, keyword{"typeof", Typeof}, keyword{"inline", Inline})
	}
	if d.C99() {
		t.reserve(keyword{"inline", Inline}, keyword{"restrict", Restrict})
	}
	if d.C23() {
		t.reserve(c23Keywords[:]...)
	}
}

func (t *Table) reserve(words ...keyword) {
	for _, w := range words {
		id := t.Intern(w.text)
		t.Names[id].Kind = w.kind
	}
}
