/** How a file is to be read, and the sweeps that come of it. */
package org.arcwise.formats.reading;
