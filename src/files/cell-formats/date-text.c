#include "files/cell-formats/date-text.h"

#include <math.h>
#include <string.h>

#define SECONDS_A_DAY 86400
#define MAX_SUBSECOND_DIGITS 6
#define MAX_DAYS 3e6 /* more than 9999 years have */

/* In GDate's count, where 1 is 0001-01-01. */
#define DAY_1899_12_30 693594
#define DAY_1904_01_01 695056
#define DAY_9999_12_31 3652059

/* Excel takes 1900 for a leap year, and this is its 29 February. */
#define FALSE_LEAP_DAY 60

typedef const AnyFormatToken *Token;

typedef struct {
    int year, month, day; /* from 1 */
    int weekday;          /* 0 is Monday */
    gint64 seconds;       /* since midnight, or all those of a duration */
    int subseconds, subsecond_digits;
} DateTime;

static const char *const MONTHS[] = {"January",   "February", "March",    "April",
                                     "May",       "June",     "July",     "August",
                                     "September", "October",  "November", "December"};
static const char *const WEEKDAYS[] = {"Monday", "Tuesday",  "Wednesday", "Thursday",
                                       "Friday", "Saturday", "Sunday"};

/* The letter of the unit that @token shows: y, m, d, h or s. For any other token it is 0. */
static char unit_of(Token token)
{
    if (token->kind != ANY_TOKEN_DATE_PART && token->kind != ANY_TOKEN_ELAPSED)
        return 0;
    return g_ascii_tolower(*token->text);
}

/* "m" and "mm" are minutes after hours or before seconds, and else the month. */
static gboolean is_month(const AnyFormatSection *section, Token token)
{
    if (token->kind != ANY_TOKEN_DATE_PART || unit_of(token) != 'm')
        return FALSE;
    char before = 0, after = 0;
    for (Token other = token; other > section->begin && !before; other--)
        before = unit_of(other - 1);
    for (Token other = token + 1; other < section->end && !after; other++)
        after = unit_of(other);
    return token->length > 2 || (before != 'h' && after != 's');
}

gboolean any_section_shows_calendar(const AnyFormatSection *section)
{
    for (Token token = section->begin; token < section->end; token++)
        if (unit_of(token) == 'y' || unit_of(token) == 'd' || is_month(section, token))
            return TRUE;
    return FALSE;
}

static gboolean set_date(DateTime *time, gint64 days, AnyEpoch epoch)
{
    gint64 number = days + (epoch == ANY_EPOCH_1904 ? DAY_1904_01_01 : DAY_1899_12_30);
    if (epoch == ANY_EPOCH_1900 && days >= 0 && days < FALSE_LEAP_DAY)
        number++;
    if (number < 1 || number > DAY_9999_12_31)
        return FALSE;
    GDate date;
    g_date_clear(&date, 1);
    g_date_set_julian(&date, (guint32)number);
    time->year = g_date_get_year(&date);
    time->month = g_date_get_month(&date);
    time->day = g_date_get_day(&date);
    time->weekday = (int)g_date_get_weekday(&date) - G_DATE_MONDAY;
    /* These two are no dates, but durations in a format such as "d h:mm" need them. */
    if (epoch == ANY_EPOCH_1900 && days == 0) {
        time->year = 1900;
        time->month = 1;
        time->day = 0;
    } else if (epoch == ANY_EPOCH_1900 && days == FALSE_LEAP_DAY) {
        time->day = 29;
    }
    return TRUE;
}

static void append_padded(GString *text, gint64 number, guint width)
{
    g_string_append_printf(text, "%0*" G_GINT64_FORMAT, (int)MIN(width, 2), number);
}

/* Three letters of a code ask for a short name, four for the whole, and five for its initial. */
static void append_name(GString *text, const char *name, guint letters)
{
    if (letters == 3)
        g_string_append_len(text, name, 3);
    else if (letters == 5)
        g_string_append_c(text, *name);
    else
        g_string_append(text, name);
}

static void append_clock_part(GString *text, const AnyFormatSection *section, Token token,
                              gint64 seconds)
{
    const gboolean wraps = token->kind != ANY_TOKEN_ELAPSED;
    const gint64 minutes = seconds / 60, hours = minutes / 60;
    if (unit_of(token) == 's')
        append_padded(text, wraps ? seconds % 60 : seconds, token->length);
    else if (unit_of(token) == 'm')
        append_padded(text, wraps ? minutes % 60 : minutes, token->length);
    else if (wraps && any_section_has(section, ANY_TOKEN_AM_PM))
        append_padded(text, (hours + 11) % 12 + 1, token->length);
    else
        append_padded(text, wraps ? hours % 24 : hours, token->length);
}

static void append_part(GString *text, const AnyFormatSection *section, Token token,
                        const DateTime *time)
{
    const gboolean is_long = token->length > 2;
    if (unit_of(token) == 'y' && is_long)
        g_string_append_printf(text, "%04d", time->year);
    else if (unit_of(token) == 'y')
        append_padded(text, time->year % 100, 2);
    else if (is_month(section, token) && is_long)
        append_name(text, MONTHS[time->month - 1], token->length);
    else if (is_month(section, token))
        append_padded(text, time->month, token->length);
    else if (unit_of(token) == 'd' && is_long)
        append_name(text, WEEKDAYS[time->weekday], MIN(token->length, 4));
    else if (unit_of(token) == 'd')
        append_padded(text, time->day, token->length);
    else
        append_clock_part(text, section, token, time->seconds);
}

static void append_token(GString *text, const AnyFormatSection *section, Token token,
                         const DateTime *time)
{
    /* The code "A/P" shows one of its own two letters, in the case that it is written in. */
    const gboolean is_morning = time->seconds % SECONDS_A_DAY < SECONDS_A_DAY / 2;
    if (unit_of(token))
        append_part(text, section, token, time);
    else if (token->kind == ANY_TOKEN_SUBSECONDS)
        g_string_append_printf(text, ".%0*d", time->subsecond_digits, time->subseconds);
    else if (token->kind == ANY_TOKEN_AM_PM && token->length == strlen("A/P"))
        g_string_append_c(text, token->text[is_morning ? 0 : strlen("A/")]);
    else if (token->kind == ANY_TOKEN_AM_PM)
        g_string_append(text, is_morning ? "AM" : "PM");
    else
        any_token_append(text, token);
}

gboolean any_append_formatted_date(GString *text, const AnyFormatSection *section, double days,
                                   AnyEpoch epoch)
{
    if (!(fabs(days) < MAX_DAYS))
        return FALSE;
    DateTime time = {.month = 1};
    const Token subseconds = any_tokens_find(section->begin, section->end, ANY_TOKEN_SUBSECONDS);
    if (subseconds < section->end)
        time.subsecond_digits = MIN((int)subseconds->length - 1, MAX_SUBSECOND_DIGITS);
    /* A tick is the smallest part of a second that is shown. */
    const gint64 ticks_a_second = llround(pow(10, time.subsecond_digits));
    const gint64 ticks_a_day = ticks_a_second * SECONDS_A_DAY;
    gint64 ticks = llround(days * (double)ticks_a_day);

    if (any_section_shows_calendar(section)) {
        /* Round down, also before the epoch. */
        gint64 whole_days = ticks / ticks_a_day;
        if (ticks % ticks_a_day < 0)
            whole_days--;
        if (!set_date(&time, whole_days, epoch))
            return FALSE;
        ticks -= whole_days * ticks_a_day;
    } else if (ticks < 0) {
        g_string_append_c(text, '-');
        ticks = -ticks;
    }
    time.seconds = ticks / ticks_a_second;
    time.subseconds = (int)(ticks % ticks_a_second);
    for (Token token = section->begin; token < section->end; token++)
        append_token(text, section, token, &time);
    return TRUE;
}

gboolean any_days_from_iso(const char *text, AnyEpoch epoch, double *days)
{
    const gboolean has_time = strchr(text, ':') != NULL;
    const gboolean has_date = strspn(text, "0123456789") == 4;
    /* GLib parses only a date with a time, so the missing one is made up. */
    const char *dummy_date = has_date ? "" : "2000-01-01T";
    const char *midnight = has_time ? "" : "T00:00:00";
    g_autofree char *whole = g_strconcat(dummy_date, text, midnight, NULL);
    g_autoptr(GTimeZone) zone = g_time_zone_new_utc();
    g_autoptr(GDateTime) time = g_date_time_new_from_iso8601(whole, zone);
    if (!time)
        return FALSE;
    const double minutes = 60 * g_date_time_get_hour(time) + g_date_time_get_minute(time);
    *days = (60 * minutes + g_date_time_get_seconds(time)) / SECONDS_A_DAY;
    if (!has_date)
        return TRUE;
    GDate date;
    g_date_clear(&date, 1);
    g_date_set_dmy(&date, g_date_time_get_day_of_month(time), g_date_time_get_month(time),
                   g_date_time_get_year(time));
    gint64 whole_days = g_date_get_julian(&date);
    whole_days -= epoch == ANY_EPOCH_1904 ? DAY_1904_01_01 : DAY_1899_12_30;
    if (epoch == ANY_EPOCH_1900 && whole_days > 0 && whole_days <= FALSE_LEAP_DAY)
        whole_days--;
    *days += (double)whole_days;
    return TRUE;
}
