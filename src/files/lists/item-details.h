/* The details of items: the columns of their table other than the names. They are
 * reference-counted, and immutable once shared. */
#pragma once

#include "files/tables/table.h"

typedef struct {
    GPtrArray *columns; /* their names, all different; NULL-terminated */
    GPtrArray *cells;   /* row after row, a row for each item; NULL-terminated */
} AnyDetails;

AnyDetails *any_details_new(void);
/* Accepts NULL. */
AnyDetails *any_details_ref(const AnyDetails *details);
void any_details_unref(AnyDetails *details);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AnyDetails, any_details_unref)

/* Adds a column called @name, or nearly so if that is taken or empty. @number is its place, from 1.
 */
void any_details_add_column(AnyDetails *details, const char *name, guint number);

/* The details of one item. It borrows the table, which is NULL if there are none. */
typedef struct {
    const AnyDetails *table;
    guint row;
} AnyItemDetails;

static inline const char *any_details_cell(AnyItemDetails item, guint column)
{
    return item.table->cells->pdata[item.row * item.table->columns->len + column];
}

/* The item's cell in the column called @name, or "". Borrowed. */
const char *any_details_find(AnyItemDetails item, const char *name);

/* "Year: 1999 · Director: …": the few cells that help most in choosing, or "". The caller frees it.
 */
char *any_details_summary(AnyItemDetails item);
