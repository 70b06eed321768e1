import { Group, NativeSelect, SimpleGrid, Stack, Switch } from '@mantine/core';
import { useNavigate } from 'react-router';
import { useCanEdit } from '../accounts/session';
import { Chart } from '../charts/Chart';
import { useAddress } from '../ui/address';
import { formatCount, joinFacts } from '../ui/format';
import { Notes } from '../ui/Notes';
import { Section } from '../ui/Page';
import { EmptyState, Loaded } from '../ui/states';
import { LawTable, SliceTable } from './LawTable';
import { lawFigure } from './lawFigure';
import { type ChannelDependence, useCompensate, useConditionSpreads, useDependence } from './queries';
import { capitalised, listed, settingText } from './wording';

interface DependencePanelProps {
  stackId: number;
  channel: string;
  /** Shows resistances area-specific. */
  areaCm2?: number | null;
}

/** Any resistance or circuit value of a channel against any condition. */
export function DependencePanel({ stackId, channel, areaCm2 }: DependencePanelProps) {
  const query = useDependence(stackId, channel);
  return (
    <Stack gap="sm">
      <Loaded query={query} height={360}>
        {({ channels: [dependence] }) => <Laws dependence={dependence} areaCm2={areaCm2} />}
      </Loaded>
      <CompensationSwitches stackId={stackId} />
    </Stack>
  );
}

function Laws({ dependence, areaCm2 }: { dependence?: ChannelDependence; areaCm2?: number | null }) {
  const [address, change] = useAddress();
  const navigate = useNavigate();
  const indicators = dependence?.indicators ?? {};
  const shown = indicators[address.get('of') ?? 'Rpol'] ?? Object.values(indicators)[0];
  const conditions = dependence?.conditions.filter(({ coordinate }) => shown?.laws[coordinate.condition.name]) ?? [];
  const against = conditions.find((one) => one.coordinate.condition.name === address.get('against')) ?? conditions[0];
  const law = against && shown?.laws[against.coordinate.condition.name];
  if (!dependence || !shown || !against || !law) {
    return (
      <EmptyState title="No condition has varied">
        With sound spectra at several temperatures, currents or gas mixtures, this shows activation energies and
        exponents.
      </EmptyState>
    );
  }
  const { coordinate } = against;
  const { indicator } = shown;
  const others = conditions.filter((one) => one !== against).map((one) => settingText(one.coordinate, one.typical));
  const doubtful = against.oneWay || shown.verdict !== 'holds';
  return (
    <SimpleGrid cols={{ base: 1, md: 2 }} spacing="sm" style={{ alignItems: 'start' }}>
      <Chart
        title={`${indicator.label} against ${coordinate.condition.inWords}`}
        description={joinFacts(
          [
            `${formatCount(shown.measurements, 'spectrum', 'spectra')}${others.length > 0 ? `, brought to ${listed(others)}` : ''}.`,
            'Where they have times, ageing is taken out.',
            dependence.leftOut > 0 && `${dependence.leftOut} left out as unsound, or for a condition not stated.`,
          ],
          ' ',
        )}
        controls={
          <>
            <NativeSelect
              size="xs"
              aria-label="Indicator"
              data={Object.entries(indicators).map(([value, one]) => ({ value, label: one.indicator.label }))}
              value={indicator.name}
              onChange={(event) => change({ of: event.currentTarget.value })}
            />
            {conditions.length > 1 && (
              <NativeSelect
                size="xs"
                aria-label="Against"
                data={conditions.map(({ coordinate: { condition } }) => ({
                  value: condition.name,
                  label: capitalised(condition.inWords),
                }))}
                value={coordinate.condition.name}
                onChange={(event) => change({ against: event.currentTarget.value })}
              />
            )}
          </>
        }
        height={380}
        figure={(palette) => lawFigure({ indicator, coordinate, law, areaCm2 }, palette)}
        onPointClick={({ customdata }) => typeof customdata === 'number' && navigate(`/measurements/${customdata}`)}
      >
        <Notes
          tone={doubtful ? 'caution' : 'plain'}
          sentences={[
            shown.explanation,
            against.oneWay &&
              `The ${coordinate.condition.inWords} has only moved one way, so its effect cannot be told from ageing. The interval allows for about 10 % of that in 1,000 h.`,
          ].filter((sentence) => sentence !== false)}
        />
        {law.slices.length > 0 && <SliceTable coordinate={coordinate} slices={law.slices} />}
      </Chart>
      <Section
        title="Laws"
        description={`All conditions are fitted together, and the 95 % intervals include the scatter about the law.${
          dependence.ownFrequencies
            ? ' The ohmic, polarisation and total resistance are read at each spectrum’s own frequencies; a band stays fixed, so processes move through it.'
            : ''
        }`}
      >
        <LawTable dependence={dependence} shown={indicator.name} onShow={(name) => change({ of: name })} />
      </Section>
    </SimpleGrid>
  );
}

function CompensationSwitches({ stackId }: { stackId: number }) {
  const canEdit = useCanEdit();
  const spreads = useConditionSpreads(stackId).data ?? [];
  const compensate = useCompensate(stackId);
  if (spreads.length === 0) return null;
  return (
    <Section
      title="Compensate"
      description="A compensated condition no longer splits the stack’s history into series: its effect is learned together with the ageing, and taken out."
    >
      <Group gap="lg">
        {spreads.map(({ condition, compensated }) => (
          <Switch
            key={condition.name}
            label={capitalised(condition.inWords)}
            checked={compensated}
            disabled={!canEdit || compensate.isPending}
            onChange={() => compensate.mutate({ names: [condition.name], on: !compensated })}
          />
        ))}
      </Group>
    </Section>
  );
}
