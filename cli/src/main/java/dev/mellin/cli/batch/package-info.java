/** Runs formulas or claims on several threads, and keeps their order. */
package dev.mellin.cli.batch;
