/** What is asked of one spectrum beyond its curve: the Kramers-Kronig check and the distribution of relaxation times. */
package org.arcwise.analysis;
