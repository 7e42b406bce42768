import { ProfileForm } from './form';

export default function Page() {
  return <ProfileForm />;
}
