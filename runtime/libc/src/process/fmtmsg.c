/* There is no console, so only MM_PRINT can succeed. */
#include <fmtmsg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LABEL, SEVERITY, TEXT, ACTION, TAG, PARTS };

/* Returns a bit for each part that MSGVERB names, or for all if it is not a list of parts. */
static int chosen_parts(void)
{
    static const char names[PARTS][9] = {"label", "severity", "text", "action", "tag"};
    int chosen = 0;
    for (const char *list = getenv("MSGVERB"); list && *list; list += *list == ':') {
        size_t length = strcspn(list, ":"), i = 0;
        while (i < PARTS && (strncmp(list, names[i], length) || names[i][length]))
            i++;
        if (i == PARTS)
            return -1;
        chosen |= 1 << i;
        list += length;
    }
    return chosen ? chosen : -1;
}

static int print(const char *parts[PARTS])
{
    static const char after[PARTS][3] = {": ", ": ", "\n", "  "};
    const char *separator = "";
    int chosen = chosen_parts(), failed = 0;
    for (int i = 0; i < PARTS; i++) {
        if (!parts[i] || !(chosen >> i & 1))
            continue;
        failed |= fprintf(stderr, "%s%s%s", separator, i == ACTION ? "TO FIX: " : "", parts[i]) < 0;
        separator = after[i];
    }
    return fputc('\n', stderr) != EOF && !failed;
}

int fmtmsg(long kind, const char *label, int severity, const char *text, const char *action,
           const char *tag)
{
    static const char *const severities[] = {NULL, "HALT", "ERROR", "WARNING", "INFO"};
    if ((unsigned)severity > MM_INFO)
        return MM_NOTOK;
    if (kind & MM_PRINT && !print((const char *[]){label, severities[severity], text, action, tag}))
        return kind & MM_CONSOLE ? MM_NOTOK : MM_NOMSG;
    return kind & MM_CONSOLE ? MM_NOCON : MM_OK;
}
