/** Reads text files as people save them: with any Unicode encoding and any line ends. */
package dev.mellin.validation.text;
