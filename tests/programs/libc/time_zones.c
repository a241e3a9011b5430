#define _GNU_SOURCE
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

static void show(const struct tm *t)
{
    char text[80];
    strftime(text, sizeof text, "%a %F %T %z %Z %s", t);
    printf("  %s %d\n", text, t->tm_isdst);
}

static void use(const char *zone)
{
    setenv("TZ", zone, 1);
    tzset();
    printf("%s: %s %s %ld %d\n", *zone == '/' ? "file" : zone, tzname[0], tzname[1], timezone, daylight);
}

static void around(time_t time)
{
    show(localtime(&(time_t){time - 1}));
    show(localtime(&time));
}

static void make(int year, int month, int day, int hour, int minute, int second, int is_dst)
{
    struct tm t = {second, minute, hour, day, month - 1, year - 1900, .tm_isdst = is_dst};
    mktime(&t);
    show(&t);
}

static void rules(void)
{
    use("CET-1CEST,M3.5.0,M10.5.0/3");
    around(1711846800);
    around(1729990800);
    printf("  %s", ctime(&(time_t){1720000000}));
    for (int is_dst = -1; is_dst <= 1; is_dst++) {
        make(2024, 3, 31, 2, 30, 0, is_dst);
        make(2024, 10, 27, 2, 30, 0, is_dst);
        make(2024, 7, 1, 12, 0, 0, is_dst);
        make(2024, 1, 1, 12, 0, 0, is_dst);
    }
    make(2024, 3, 31, 1, 0, 7200, -1);
    const char *kept = localtime(&(time_t){0})->tm_zone;

    use("<+1030>-10:30<+11>-11,M10.1.0,M4.1.0");
    around(1712415600);
    around(1728142200);
    use("AAA3BBB,J60/-1,300/26:30:15");
    around(1709258400);
    around(1730089815);
    use("IST-1GMT0,M10.5.0,M3.5.0/1");
    around(1711846800);
    use("AAA5BBB,0/0,J365/25");
    around(1704085200);
    use("XST8XDT");
    around(1710064800);
    use("<-0345>3:45:30");
    around(0);
    use("");
    around(0);
    printf("%s %d\n", kept, !localtime(&(time_t){0x7fffffffffffffff}) && errno == EOVERFLOW);
}

static void write_file(const char *path, const char *data, size_t size)
{
    FILE *file = fopen(path, "w");
    fwrite(data, 1, size, file);
    fclose(file);
}

/* Local mean time until -1000000000, summer time from 256 to 65536, and then a rule. */
#define HEADER(changes, periods, letters) \
    "TZif2\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0" \
    "\0\0\0" changes "\0\0\0" periods "\0\0\0" letters
static const char zone_file[] =
    HEADER("\0", "\1", "\1") "\0\0\0\0\0\0\0" HEADER("\3", "\3", "\14")
    "\xff\xff\xff\xff\xc4\x65\x36\0" "\0\0\0\0\0\0\1\0" "\0\0\0\0\0\1\0\0" "\1\2\1"
    "\0\0\x0c\x88\0\0" "\0\0\x0e\x10\0\4" "\0\0\x1c\x20\1\10" "LMT\0WIN\0SUM\0"
    "\nWIN-1SUM,M3.5.0,M10.5.0/3\n";

static void files(void)
{
    char *directory = getcwd(NULL, 0), *path;
    asprintf(&path, "%s/Somewhere", directory);
    write_file(path, zone_file, sizeof zone_file - 1);
    use(path);
    around(-1000000000);
    around(256);
    around(65536);
    around(1711846800);
    make(1970, 1, 1, 12, 0, 0, -1);
    setenv("TZDIR", directory, 1);
    use(":Somewhere");

    /* A file that is cut short before its rule is no zone. */
    int used = 0;
    for (size_t size = 0; size < sizeof zone_file - 28; size++) {
        write_file(path, zone_file, size);
        setenv("TZ", size % 2 ? path : "Somewhere", 1);
        used += localtime(&(time_t){1000})->tm_gmtoff != 0;
    }
    printf("%d\n", used);
    remove(path);
}

static void dates(void)
{
    use("CET-1CEST,M3.5.0,M10.5.0/3");
    static const char templates[] = "%F %T\n%B %Y %H\n%A of %b %Y %H:%M\n%A\n";
    printf("%d", getdate("x") ? 0 : getdate_err);
    setenv("DATEMSK", "templates", 1);
    printf(" %d", getdate("x") ? 0 : getdate_err);
    write_file("templates", templates, sizeof templates - 1);
    printf(" %d", getdate("x") ? 0 : getdate_err);
    printf(" %d\n", getdate("2023-02-29 1:2:3") ? 0 : getdate_err);
    show(getdate(" 2024-07-01 12:30:05 "));
    show(getdate("march 2020 9"));
    show(getdate("Friday of Feb 2030 7:15"));
    time_t now = time(NULL);
    struct tm *next = getdate("Monday");
    time_t wait = mktime(next) - now;
    printf("%d %d\n", next->tm_wday, wait >= 0 && wait < 7 * 86400);
    remove("templates");
}

int main(void)
{
    rules();
    files();
    dates();
    return 0;
}
