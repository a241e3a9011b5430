#include <regex.h>
#include <string.h>

size_t regerror(int error, const regex_t *restrict regex, char *restrict buffer, size_t size)
{
    static const char *const messages[] = {
        "Success",
        [REG_NOMATCH] = "No match",
        [REG_BADPAT] = "Invalid regular expression",
        [REG_ECOLLATE] = "Unknown collating element",
        [REG_ECTYPE] = "Unknown character class",
        [REG_EESCAPE] = "Backslash at the end of the expression",
        [REG_ESUBREG] = "Reference to a group that does not precede it",
        [REG_EBRACK] = "Unclosed bracket expression",
        [REG_EPAREN] = "Unbalanced parentheses",
        [REG_EBRACE] = "Unclosed interval",
        [REG_BADBR] = "Invalid interval",
        [REG_ERANGE] = "Invalid range",
        [REG_ESPACE] = "Expression too large, or out of memory",
        [REG_BADRPT] = "Misplaced repetition operator",
    };
    return strlcpy(buffer, (unsigned)error <= REG_BADRPT ? messages[error] : "Unknown error", size) +
           1;
}
