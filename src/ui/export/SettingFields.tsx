import type { ReactNode } from 'react';
import type { ExportFormat, ExportSettings } from '../../export/format.ts';
import { useClassroom, useRound } from '../../store/document.ts';
import { Select, TextField } from '../kit/index.ts';

interface SettingFieldsProps {
  readonly format: ExportFormat;
  readonly settings: ExportSettings;
  readonly onChange: (settings: ExportSettings) => void;
}

export function SettingFields({ format, settings, onChange }: SettingFieldsProps): ReactNode {
  const { name, roster } = useClassroom();
  const round = useRound();
  const options = [
    { value: '', label: 'Find it for me' },
    ...roster.columns
      .filter(({ kind }) => kind !== 'multi' && kind !== 'ordered')
      .map(({ header }) => ({ value: header, label: header })),
  ];
  const texts = {
    course: { label: 'Course’s short name', placeholder: name, hint: 'From its settings page.' },
    groupSet: { label: 'Name for this set of groups', placeholder: round.name },
    groupCodes: {
      label: 'Group codes',
      placeholder: 'TEAM_#',
      hint: 'List them between commas, or write # for the team’s number.',
    },
  };
  const columns = { usernameColumn: 'Column of usernames', idColumn: 'Column of student IDs' };

  return format.settings.map((setting) => {
    const field = {
      value: settings[setting] ?? '',
      onChange: (value: string) => onChange({ ...settings, [setting]: value }),
    };
    if (setting === 'usernameColumn' || setting === 'idColumn') {
      return <Select key={setting} label={columns[setting]} options={options} {...field} />;
    }
    return setting !== 'separator' && <TextField key={setting} {...texts[setting]} {...field} />;
  });
}
