import { ActionIcon, Menu } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { notifyError } from '../ui/notify';
import { Section } from '../ui/Page';
import { heightAt, Plot, type PlotProps } from './Plot';
import { download } from './plotly';

/** Text is about 8 pt when a figure of this width is printed across a journal's page. */
const EXPORT_WIDTH_PX = 800;

interface ChartProps extends Omit<PlotProps, 'label'> {
  title: string;
  /** How to read the chart, in a sentence. */
  description?: ReactNode;
  /** Switches and selectors, shown beside the title. */
  controls?: ReactNode;
  /** Shown under the figure. */
  children?: ReactNode;
}

/** A figure in a titled card, with export to SVG and PNG. */
export function Chart({ title, description, controls, children, ...plot }: ChartProps) {
  const size = { width: EXPORT_WIDTH_PX, height: heightAt(plot.height, EXPORT_WIDTH_PX) };
  const save = (format: 'svg' | 'png') =>
    download(plot.figure, format, size, `${document.title.replace(/ · Arcwise$/, '')} ${title}`).catch(notifyError);
  return (
    <Section
      title={title}
      description={description}
      actions={controls}
      corner={
        <Menu position="bottom-end">
          <Menu.Target>
            <ActionIcon variant="subtle" color="gray" className="no-print" aria-label={`Download the figure: ${title}`}>
              <IconDownload size={18} />
            </ActionIcon>
          </Menu.Target>
          <Menu.Dropdown>
            <Menu.Item onClick={() => save('svg')}>SVG, for a paper</Menu.Item>
            <Menu.Item onClick={() => save('png')}>PNG, for slides</Menu.Item>
          </Menu.Dropdown>
        </Menu>
      }
    >
      <Plot label={title} {...plot} />
      {children}
    </Section>
  );
}
