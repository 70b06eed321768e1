import { IconBellCheck, IconBellPlus } from '@tabler/icons-react';
import { HeaderButton } from '../ui/HeaderButton';
import { useFollowing } from './useFollowing';

export function FollowButton({ stackId }: { stackId: number }) {
  const { stacks, change } = useFollowing();
  const followed = stacks.data?.some((stack) => stack.id === stackId);
  return (
    <HeaderButton
      icon={followed ? IconBellCheck : IconBellPlus}
      label={followed ? 'Unfollow' : 'Follow'}
      onClick={() => change.mutate({ id: stackId, follow: !followed })}
    />
  );
}
