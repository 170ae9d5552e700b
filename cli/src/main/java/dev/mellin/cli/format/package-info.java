/** Writes numbers, JSON, CSV and aligned tables, the same under any locale and for any command. */
package dev.mellin.cli.format;
