/**
 * The nodes' views: single HTML files that need no network. This side computes every number and
 * writes it as JSON; the scripts among the resources only draw.
 */
@NullMarked
package org.lifetime.report;

import org.jspecify.annotations.NullMarked;
