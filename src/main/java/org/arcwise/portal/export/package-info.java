/** Results as tables, in CSV or a workbook. */
package org.arcwise.portal.export;
