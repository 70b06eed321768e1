import { type ReactNode, useEffect } from 'react';
import { useLocation, useNavigate } from 'react-router';
import { ErrorState, Loading } from '../ui/states';
import { Doorway } from './Doorway';
import { JoinPage } from './JoinPage';
import { RETURN_TO, SignInPage } from './SignInPage';
import { useRecheckOnRefusal, useSignInState } from './session';

/** Shows its children to someone who is signed in, and the way in to anyone else, at the same address. */
export function AccountGate({ children }: { children: ReactNode }) {
  const state = useSignInState();
  const { pathname, hash } = useLocation();
  const navigate = useNavigate();
  const signedIn = Boolean(state.data?.user);
  useRecheckOnRefusal();

  useEffect(() => {
    const wanted = sessionStorage.getItem(RETURN_TO);
    if (!signedIn || !wanted) return;
    sessionStorage.removeItem(RETURN_TO);
    navigate(wanted, { replace: true });
  }, [signedIn, navigate]);

  if (pathname === '/join') return <JoinPage secret={hash.slice(1)} />;
  if (state.data) return signedIn ? children : <SignInPage state={state.data} />;
  if (!state.isError) return <Loading height={400} />;
  return (
    <Doorway title="Arcwise is not available">
      <ErrorState error={state.error} onRetry={() => state.refetch()} />
    </Doorway>
  );
}
