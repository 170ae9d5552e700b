/** Lays out values and findings as text, JSON or CSV, and shows progress. */
package dev.mellin.cli.output;
