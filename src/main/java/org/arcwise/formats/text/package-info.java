/** Text as instruments and spreadsheets write it: encodings, separators, numbers and dates. */
package org.arcwise.formats.text;
